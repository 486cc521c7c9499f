"""For Hypothesis tests of input that may be refused."""

from hypothesis import HealthCheck, settings

# Such a test looks at a refusal and then calls `reject()`, so that only accepted input counts as an
# example. If everything is refused, Hypothesis fails it.
often_refused = settings(suppress_health_check=[HealthCheck.too_slow, HealthCheck.filter_too_much])
