"""The drawings that go with notes. A passage names one as `figure: module.function`."""
