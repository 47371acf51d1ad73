"""The addresses of My shop."""

from starlette.routing import Route

from planner.web.shop import actions, pages

ROUTES = [
    Route("/shop", pages.overview),
    Route("/shop/guide", pages.guide),
    Route("/shop/prices", pages.prices),
    Route("/shop/settings", pages.settings),
    Route("/shop/workbook", pages.workbook),
    Route("/shop/logo", pages.logo),
    Route("/shop/{kind}", pages.entry),
    Route("/api/shop/save", actions.save, methods=["POST"]),
    Route("/api/shop/removal", actions.removal, methods=["POST"]),
    Route("/api/shop/workbook", actions.take_workbook, methods=["POST"]),
]
