def forward(*, **, &) = call(*, **, &)

sizes = list.map { it * 2 }
ready = loaded
  && valid
