"""Protocol 1 adapter for engine.py: one JSON request a line in, one JSON reply a line out. Needs Python 3.10.

    venuespec check --rulebook price-time -- python3 adapter.py
"""

import json
import sys
from collections import defaultdict
from decimal import Decimal

from engine import Engine, Order, Rejected

HELLO = {
    "protocol": 1,
    "name": "python-example",
    "rulebooks": ["price-time"],
    "features": ["market", "ioc", "fok", "gtc", "cancel", "replace", "reuseId", "postOnly", "book", "symbols"],
    "limits": {"maxIdLength": 64, "maxOrders": 2000, "maxLevels": 1000},
}


def price_of(request):
    return Decimal(request["price"]) if "price" in request else None


def order_of(request):
    tif, post_only = request.get("tif", "day"), request.get("postOnly", False)
    return Order(request["id"], request["side"], request["qty"], price_of(request), tif, post_only)


def reports_of(trades):
    return [{"type": "trade", **trade._asdict()} for trade in trades]


def rows_of(queue):
    return [{"id": order.id, "qty": order.qty, "price": order.price, "displayPrice": order.price} for order in queue]


def answer(engine, request):
    match request["type"]:
        case "hello":
            return HELLO
        case "start" | "clock":
            return []
        case "order":
            return reports_of(engine.submit(order_of(request)))
        case "cancel":
            engine.cancel(request["id"])
            return []
        case "replace":
            return reports_of(engine.amend(request["id"], request.get("qty"), price_of(request)))
        case "book":
            return [{"type": "book", "bids": rows_of(engine.queues["buy"]), "asks": rows_of(engine.queues["sell"])}]
        case other:
            raise ValueError(f"unsupported request: {other}")


def main():
    engines = defaultdict(Engine)  # one book for each symbol
    for line in sys.stdin.buffer:
        try:
            request = json.loads(line, parse_float=Decimal)
            if request["type"] == "start":
                engines.clear()
            reply = answer(engines[request.get("symbol")], request)
        except Rejected as refusal:
            reply = [{"type": "rejected", "id": request["id"], "reason": str(refusal)}]
        except Exception as error:
            reply = {"error": repr(error)}
        # Without the flush the reply would wait in a buffer. default=str writes prices as decimal strings.
        print(json.dumps(reply, default=str), flush=True)


if __name__ == "__main__":
    main()
