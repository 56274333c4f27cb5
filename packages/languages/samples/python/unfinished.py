name = "never closed
print(f"{name")
>>> def area(r,
...     unit=None):
text = """streamed
