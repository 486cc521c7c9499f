"""Parametric studies. xarray, Dask, Zarr and Rich are imported only when they are used."""

from weldic._sweep.call import sweep

__all__ = ["sweep"]
