"""The diagram beside each chapter's introduction. A chapter names one as `diagram: module.function`.

The function is given the system's name, and returns a `<figure>`.
"""
