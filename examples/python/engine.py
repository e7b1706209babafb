"""A small price-time matching engine. It knows nothing of venuespec: adapter.py does the talking."""

from bisect import insort
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple, Optional


@dataclass(eq=False)
class Order:
    id: str
    side: str  # "buy" or "sell"
    qty: int  # what is still open
    price: Optional[Decimal]  # None for a market order
    tif: str = "day"
    post_only: bool = False

    def reaches(self, resting):
        if self.price is None:
            return True
        return self.price >= resting.price if self.side == "buy" else self.price <= resting.price


class Trade(NamedTuple):
    buy: str
    sell: str
    qty: int
    price: Decimal


class Rejected(Exception):
    """The request was refused, and nothing changed."""


def best_price_first(order):
    return -order.price if order.side == "buy" else order.price


class Engine:
    def __init__(self):
        self.queues = {"buy": [], "sell": []}  # each in priority order
        self.orders = {}

    def submit(self, order):
        self._check(order)
        return self._enter(order)

    def cancel(self, order_id):
        self._remove(self._find(order_id))

    def amend(self, order_id, qty=None, price=None):
        """Only a smaller size keeps its place. Any other change is a new arrival."""
        old = self._find(order_id)
        new = replace(old, qty=qty or old.qty, price=price or old.price)
        if new.price == old.price and new.qty < old.qty:
            old.qty = new.qty
            return []
        self._check(new)  # before the old order goes, so that a refusal leaves it as it was
        self._remove(old)
        return self._enter(new)

    def _check(self, order):
        makers = self._makers(order)
        if order.post_only and makers and order.reaches(makers[0]):
            raise Rejected("a post-only order would trade")
        if order.tif == "fok" and sum(maker.qty for maker in makers if order.reaches(maker)) < order.qty:
            raise Rejected("cannot be filled in full")

    def _enter(self, order):
        trades = []
        makers = self._makers(order)
        while order.qty and makers and order.reaches(makers[0]):
            trades.append(self._trade(order, makers[0]))
        if order.qty and order.price is not None and order.tif in ("day", "gtc"):
            insort(self.queues[order.side], order, key=best_price_first)  # behind others at its price
            self.orders[order.id] = order
        return trades

    def _trade(self, taker, maker):
        qty = min(taker.qty, maker.qty)
        taker.qty -= qty
        maker.qty -= qty
        if maker.qty == 0:
            self._remove(maker)
        buyer, seller = (taker, maker) if taker.side == "buy" else (maker, taker)
        return Trade(buyer.id, seller.id, qty, maker.price)

    def _makers(self, order):
        return self.queues["sell" if order.side == "buy" else "buy"]

    def _find(self, order_id):
        if order_id not in self.orders:
            raise Rejected("no such order")
        return self.orders[order_id]

    def _remove(self, order):
        self.queues[order.side].remove(order)
        del self.orders[order.id]
