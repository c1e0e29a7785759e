"""The register of all that was released, which later releases must keep. Its files are in `docs/text/register`."""
