"""The instantaneous centre method and the elastic method, with their results."""
