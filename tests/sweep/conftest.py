import os
import uuid

import pytest

from tests.sweep import s3


@pytest.fixture(scope="module", autouse=True)
def away_from_aws():
    """No test, nor any process that it starts, reads the machine's own settings for AWS."""
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith(("AWS_", "FSSPEC_"))]:
            patch.delenv(name)
        for name, value in s3.ENVIRONMENT.items():
            patch.setenv(name, value)
        yield


@pytest.fixture(scope="module")
def server(tmp_path_factory, away_from_aws):
    with s3.serving(tmp_path_factory.mktemp("s3")) as running:
        yield running


@pytest.fixture
def url():
    return f"s3://studies/{uuid.uuid4().hex}/study.zarr"
