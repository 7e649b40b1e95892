"""The HTTP application. It is built once, and serves any venue in the process."""

from importlib.metadata import version

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from venue.server.api import clock, instruments
from venue.server.api.common import ApiError
from venue.server.engine import Stalled

# FastAPI's own documentation pages load their scripts from a CDN.
app = FastAPI(title="fix-venue", version=version("fix-venue"), docs_url=None, redoc_url=None)
for module in (clock, instruments):
    app.include_router(module.router)


@app.exception_handler(ApiError)
async def _api_error(_: Request, error: ApiError) -> JSONResponse:
    return JSONResponse({"error": error.text, "field": error.field}, error.status)


@app.exception_handler(RequestValidationError)
async def _bad_request(_: Request, error: RequestValidationError) -> JSONResponse:
    """It never repeats the input, which may hold a password."""
    problems = [(".".join(map(str, each["loc"][1:])) or "body", each["msg"]) for each in error.errors()]
    text = "; ".join(f"{field}: {message}" for field, message in problems)
    return JSONResponse({"error": text, "field": problems[0][0]}, 422)


@app.exception_handler(HTTPException)
async def _no_route(_: Request, error: HTTPException) -> JSONResponse:
    return JSONResponse({"error": f"{error.detail}; /openapi.json lists the routes"}, error.status_code, error.headers)


@app.exception_handler(Stalled)
async def _stalled(_: Request, error: Stalled) -> JSONResponse:
    return JSONResponse({"error": str(error)}, 507)
