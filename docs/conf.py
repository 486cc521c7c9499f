"""Sphinx's settings for the site, which it builds from the Markdown here and the docstrings."""

import sys
from pathlib import Path

import weldic

sys.path[:0] = [str(Path(__file__).parent / folder) for folder in ("_site", "../scripts")]

project = "weldic"
author = "The weldic developers"
release = weldic.__version__

extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.autosummary",
    "sphinx.ext.napoleon",
    "sphinx_copybutton",
    "api_pages",
]
exclude_patterns = ["_site"]
templates_path = ["_site/templates"]

# GitHub's anchors, so that one link serves there and here.
myst_heading_anchors = 4
# A name in backticks is a link if it is in the API, and plain code if not.
default_role = "py:obj"

# The docstrings give units and shapes, which say more than unions of array types do.
autodoc_typehints = "none"
autosummary_ignore_module_all = False
napoleon_numpy_docstring = False
napoleon_attr_annotations = False
smartquotes_action = "D"  # dashes alone: with curly quotes, "kip-in" could not be pasted
maximum_signature_line_length = 200
toc_object_entries_show_parents = "hide"

copybutton_prompt_text = r">>> |\.\.\. |\$ "
copybutton_prompt_is_regexp = True
copybutton_line_continuation_character = "\\"

html_theme = "furo"
html_title = f"weldic {release}"
html_static_path = ["_site/static"]
html_css_files = ["site.css"]
html_show_copyright = False
html_copy_source = False
suppress_warnings = ["config.cache"]  # api_pages hands functions to the templates
