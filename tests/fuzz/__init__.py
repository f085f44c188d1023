"""Whatever is typed gets a result or a clear error.

The suite runs a few fixed cases. `FUZZ=2000 pytest tests/fuzz` runs that many fresh ones per test.
"""

import json
import os
from pathlib import Path

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st

EXAMPLES = Path(__file__).parents[2] / "examples"
FORMATS = st.sampled_from(["table", "json", "csv", "markdown"])
_LONG_RUN = int(os.environ.get("FUZZ", 0))

NUMBERS = [
    *("0", "1", "2", "3", "7", "-1", "-0", "0.5", "1.5", "1/3", "1/0", "100%", "010", "0x1f"),
    *("1e-300", "1e300", "1e-30", "1e30", "1e999", "0.999999999999999999999", "9" * 25),
    *(".inf", "-.inf", ".nan", "1,5", "1_000", "\u0663", "\u00b2"),
]
WORDS = [
    *("", " ", "rest", "true", "no", "null", "G", "both", "time", "flow", "task-shared"),
    *("switch-flow", "switch-time", "$x", "a.1", "=1+1", "\x1b[2J", "\x00", "\u202e", "é", "."),
]


def fuzzed(cases):
    return settings(
        max_examples=_LONG_RUN or cases,
        derandomize=not _LONG_RUN,
        database=None,
        deadline=None,
        phases=[Phase.explicit, Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


def assert_clean(done, format_name="table"):
    assert done.code in (0, 1, 2, 3), done.err
    assert "internal error" not in done.out + done.err
    assert done.code < 2 or done.err
    assert not {"\x1b", "\x00", "\u202e"} & set(done.err)
    if format_name == "json":
        for line in done.out.splitlines():
            json.loads(line, parse_constant=_refuse)
    else:
        assert not {"\x1b", "\x00", "\u202e"} & set(done.out)


def _refuse(constant):
    raise AssertionError(f"{constant} is not JSON")
