export default {
  mdoWorksWhereTheNbboPutsIt: [
    "edgx-equities",
    `away 10.10 10.14
    buy m 100 mkt peg=midpointDiscretionary qdp > rest m:100@{10.09|10.10}~`,
  ],
  mdoUsesNoDiscretionDuringQdp: [
    "edgx-equities",
    `away 10.10 10.14
    buy m 100 mkt peg=midpointDiscretionary qdp > rest m:100@10.09~
    buy a 100 10.10 > rest a:100@10.10
    sell x 1 10.10 > trade a/x:1@10.10
    @1999999ns sell y 100 10.12 tif=ioc > {cancelled y:100|trade m/y:100@10.12}`,
  ],
};
