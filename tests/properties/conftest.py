import pytest

from tests.properties import toys


@pytest.fixture
def with_toys():
    toys.install()
    yield
    toys.uninstall()
