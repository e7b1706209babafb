export const FILING = "SR-IEX-2022-10";
export const FIX = "IEX FIX Specification 2.91";
export const ORDER_TYPES = "IEX's web page on order types";
