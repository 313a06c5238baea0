"""The fare and wait models. src/models/ scores their portable form."""
