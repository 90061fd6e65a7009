"""The linker joins scripts across folders, and refuses what it does not understand."""

import pytest

from ecss.export.web import linked

FILES = {"lib/two-words.js": "export const a = 1;\n", "lib/back.js": 'import { a } from "../app/main.js";\n'}


def link(main):
    def read(path):
        if path not in FILES and path != "app/main.js":
            raise FileNotFoundError(path)
        return FILES.get(path, main)

    return linked("app/main.js", read)


def test_an_import_from_another_folder_with_a_hyphen():
    code = link('import { a } from "../lib/two-words.js";\n')
    assert "const a = 1;" in code and "import" not in code and "export" not in code


@pytest.mark.parametrize(
    ("main", "cause"),
    [
        ('import { b } from "../lib/two-words.js";', "does not export"),
        ('import { a } from "./none.js";', "no script"),
        ('import { a } from "../lib/back.js";', "each other"),
        ('import * as lib from "../lib/two-words.js";', "cannot be linked"),
        ("import { a } from '../lib/two-words.js';", "cannot be linked"),
        ('const lib = await import("../lib/two-words.js");', "cannot be linked"),
        ("export let a = 1;", "cannot be linked"),
    ],
)
def test_anything_else_fails_loudly(main, cause):
    with pytest.raises(ImportError, match=cause):
        link(main)
