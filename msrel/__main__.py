"""`python -m msrel`."""

from msrel.cli import main

if __name__ == "__main__":
    main()
