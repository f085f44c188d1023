import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from msrel.loader.schema import json_schema
from tests.loader.test_mistakes import EVERY_KEY

ROOT = Path(__file__).parents[2]
REFERENCE = "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("docs/*.md"))


def properties(node):
    if isinstance(node, dict):
        yield from node.get("properties", {}).items()
        node = list(node.values())
    for child in node if isinstance(node, list) else ():
        yield from properties(child)


def test_the_published_schema_is_current():
    published = json.loads((ROOT / "schemas/model.schema.json").read_text(encoding="utf-8"))
    assert published == json_schema(), "run `make schema`"


def test_every_key_has_a_description_and_is_in_the_reference():
    for name, schema in properties(json_schema()):
        assert schema["description"], name
        assert re.search(rf"\b{name}\b", REFERENCE), name


def test_accepts_every_key_and_refuses_a_slip():
    def validate(text):
        jsonschema.validate(json.loads(json.dumps(yaml.safe_load(text))), json_schema())

    validate(EVERY_KEY)
    with pytest.raises(jsonschema.ValidationError):
        validate(EVERY_KEY.replace("shape", "shap"))


@pytest.mark.parametrize(
    ("word", "slip"), [("members", "membres"), ("mix", "mixed"), ("0.9}", "9}")]
)
def test_a_slip_in_a_design_problem_is_refused(word, slip):
    text = (ROOT / "examples/pump-station-design.yaml").read_text(encoding="utf-8")
    validator = jsonschema.Draft202012Validator(json_schema())
    for typed in (word, slip):
        problem = json.loads(json.dumps(yaml.safe_load(text.replace(word, typed))))
        assert validator.is_valid(problem) == (typed == word)
