"""The figures of the lessons. Python works out every frame, and `frames.js` only picks one."""
