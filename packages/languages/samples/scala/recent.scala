into trait Shape
class Box(tracked val size: Int)
type Person = (name: String, age: Int)
def largest[A: Ord as ord](items: List[A]): A
