# Serves tune_accuracy.py as TuneBatch does: a method and samples in each line, and the fit in reply.
suppressPackageStartupMessages({
  library(mgcv)
  library(wavethresh)
})

fit <- function(method, y) {
  x <- seq_along(y)
  switch(method,
    scat = fitted(gam(y ~ s(x, bs = "cr", k = 40), family = scat(), method = "REML")),
    mgcv = fitted(gam(y ~ s(x, bs = "ad", k = 60, m = 5), method = "REML")),
    wavelets = {
      spun <- wst(y, filter.number = 8, family = "DaubLeAsymm")
      level <- mad(accessD(spun, nlevelsWT(spun) - 1))
      AvBasis(threshold(spun, type = "hard", policy = "manual", value = level * sqrt(2 * log(length(y)))))
    }
  )
}

input <- file("stdin")
lines <- readLines(input)
close(input)
for (line in lines) {
  words <- strsplit(line, " ")[[1]]
  cat(suppressWarnings(fit(words[1], as.numeric(words[-1]))), "\n")
}
