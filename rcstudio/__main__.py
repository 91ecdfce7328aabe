import sys

from rcstudio.cli import main

sys.exit(main())
