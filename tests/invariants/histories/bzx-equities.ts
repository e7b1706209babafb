export default {
  discretionaryOrderStaysWithinItsDiscretion: [
    "bzx-equities",
    `buy d 100 10.02 discretion=3 > rest d:100@10.02
    sell x 100 10.06 tif=ioc > {cancelled x:100|trade d/x:100@10.06}`,
  ],
};
