"""`python -m sumlab`."""

from sumlab.cli import main

if __name__ == "__main__":
    main()
