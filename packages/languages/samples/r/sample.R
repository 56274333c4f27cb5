#' Scales a vector, as `scale()` doesn't.
#' @param x,by Numbers; mail a@b.example.
#' @export
re.scale <- function(x, by = max(c(1, x)), f = \(v) v, ...) {
  if (is.na(x[[1]]) || x == Inf) return(NULL) else x / 1.5e3 # it's "small"
}
library(dplyr)
df %>% dplyr::filter(`unit price` > 0x1FL, keep = TRUE) |> summary()
model$fit(y ~ .)@next; model$coef
paths <- c(r"(C:\a "b")", R"--[a]-"]--", r"{}}", r'(it's)', 'tab\t', "two
lines\n")
Error: can't find it
done <- NA
