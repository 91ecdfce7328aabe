"""Write `rcstudio.schema.json`. Run it after a change to `rcstudio/project/schema.py`."""

from pathlib import Path

from rcstudio.project.files import laid_out
from rcstudio.project.json_schema import json_schema

if __name__ == "__main__":
    Path(__file__).with_name("rcstudio.schema.json").write_text(laid_out(json_schema()) + "\n", encoding="utf-8")
