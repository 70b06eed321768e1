"""Arcwise from Python, with the standard library alone.

From a bench, after each sweep:

    ARCWISE_TOKEN=... python3 bench.py STACK_ID sweep.csv operatingHours=120 currentA=30

In a notebook:

    from bench import history_rows
    frame = pandas.DataFrame(history_rows(STACK_ID))
"""

import json
import os
import sys
import urllib.error
import urllib.request
import uuid
from pathlib import Path
from typing import Any, Iterator


def call(path: str, body: bytes | None = None, content_type: str = "application/json") -> Any:
    request = urllib.request.Request(
        os.environ.get("ARCWISE_URL", "http://127.0.0.1:8080") + "/api" + path,
        body,
        {"Authorization": "Bearer " + os.environ["ARCWISE_TOKEN"], "Content-Type": content_type},
    )
    try:
        with urllib.request.urlopen(request, timeout=600) as response:
            return json.load(response)
    except urllib.error.HTTPError as refusal:
        raise RuntimeError(f"Arcwise answered {refusal.code}: {refusal.read().decode()}") from None


def upload(stack: int, file: Path, **conditions: object) -> Any:
    """Sending a file again is safe: it is stored once."""
    boundary = uuid.uuid4().hex
    parts = [(f'name="{name}"', str(value).encode()) for name, value in conditions.items()]
    parts.append((f'name="file"; filename="{file.name.replace(chr(34), "")}"', file.read_bytes()))
    body = b"".join(
        f"--{boundary}\r\nContent-Disposition: form-data; {header}\r\n\r\n".encode() + content + b"\r\n"
        for header, content in parts
    )
    return call(
        f"/stacks/{stack}/measurements",
        body + f"--{boundary}--\r\n".encode(),
        f"multipart/form-data; boundary={boundary}",
    )


def history_rows(stack: int) -> Iterator[dict[str, Any]]:
    """One row for each measurement and indicator, in SI units."""
    for series in call(f"/stacks/{stack}/history")["series"]:
        for point in series["points"]:
            for name, value in point["indicators"].items():
                yield {
                    "channel": series["channel"],
                    **series["operatingPoint"],
                    "hours": point["hours"],
                    "assessment": point["assessment"],
                    "indicator": name,
                    **value,
                }


if __name__ == "__main__":
    answer = upload(int(sys.argv[1]), Path(sys.argv[2]), **dict(field.split("=", 1) for field in sys.argv[3:]))
    for measurement in answer["measurements"]:
        curve = call(f"/measurements/{measurement['id']}/curve")
        print(measurement["name"], {name: read["median"] for name, read in curve["resistances"].items()})
        for warning in answer["warnings"] + measurement["warnings"] + curve["warnings"]:
            print(" ", warning)
