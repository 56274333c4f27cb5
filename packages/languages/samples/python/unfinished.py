def area(width,
def scale(by):
    return by
name = "never closed
print(f"{name")
>>> def area(r,
...     unit=None):
text = """streamed
