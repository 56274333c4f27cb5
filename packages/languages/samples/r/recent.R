fit <- cars |> lm(dist ~ speed, data = _) |> _$coefficients %||% 0
