# Checks an engine for an hour in eight shards. This file has not been run on Kubernetes.
# It expects an image with venuespec on its PATH and an adapter at /app/my-engine, and a ReadWriteMany claim.
# Empty the volume before a run. When the Job is complete, run this wherever the volume is mounted:
#   venuespec merge /verdicts/shard-*.json
apiVersion: batch/v1
kind: Job
metadata:
  name: venuespec
spec:
  completionMode: Indexed
  completions: 8
  parallelism: 8
  backoffLimit: 4
  template:
    spec:
      restartPolicy: Never
      containers:
        - name: shard
          image: my-engine-tests:latest
          command: ["/bin/sh", "-c"]
          # Kubernetes counts from 0 and --shard from 1. Exits 1 and 3 are verdicts, which a retry would only repeat.
          args:
            - |
              shard=`expr "$JOB_COMPLETION_INDEX" + 1`
              venuespec check --rulebook price-time --seed 1 --duration 1h --shard "$shard/8" \
                --out "/verdicts/out-$shard" --json -- /app/my-engine > "/verdicts/shard-$shard.json"
              case $? in 0|1|3) exit 0 ;; *) exit 1 ;; esac
          resources:
            requests:
              cpu: "2"
              memory: 1Gi
          volumeMounts:
            - name: verdicts
              mountPath: /verdicts
      volumes:
        - name: verdicts
          persistentVolumeClaim:
            claimName: venuespec-verdicts
