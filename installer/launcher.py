"""What the bundle's executables run."""

import os
import sys

from rcstudio.cli import main

if sys.platform == "linux":
    # The loader has read this already. A browser or PDF viewer that we start must not get the bundle's libraries.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original

sys.exit(main())
