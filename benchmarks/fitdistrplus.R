# Prints fitdistrplus's processor seconds per fit, over ml, cvm, ad and rad, starting from the truth.
# Usage: Rscript fitdistrplus.R FAMILY SAMPLES.csv name=value...
# The file's `time` column holds samples of 100, one after another. Only the fitting is timed.
suppressMessages(library(fitdistrplus))

dkies <- function(x, alpha, beta) {
  z <- (x / (1 - x))^alpha
  alpha * beta * z / (x * (1 - x)) * exp(-z) * (-expm1(-z))^(beta - 1)
}
pkies <- function(q, alpha, beta) (-expm1(-(q / (1 - q))^alpha))^beta

dwl <- function(x, alpha, beta, lambda) {
  z <- (beta * x)^alpha
  (lambda^2 * (1 + x) + (1 + lambda + lambda * x) * alpha * z / x) / (1 + lambda) * exp(-lambda * x - z)
}
pwl <- function(q, alpha, beta, lambda) 1 - (1 + lambda * q / (1 + lambda)) * exp(-lambda * q - (beta * q)^alpha)

diwl <- function(x, phi, lambda) {
  lambda^(phi + 1) / ((phi + lambda) * gamma(phi)) * x^(-phi - 1) * (1 + 1 / x) * exp(-lambda / x)
}
piwl <- function(q, phi, lambda) {
  z <- lambda / q
  pgamma(z, phi, lower.tail = FALSE) + z^phi * exp(-z) / ((lambda + phi) * gamma(phi))
}

dmw <- function(x, alpha, beta, lambda) {
  hazard <- alpha * x^beta * exp(lambda * x)
  hazard * (beta / x + lambda) * exp(-hazard)
}
pmw <- function(q, alpha, beta, lambda) -expm1(-alpha * q^beta * exp(lambda * q))

dxw <- function(x, theta, b) {
  y <- theta * x^b
  b * y / x * (theta + y^2 / 2) / (1 + theta) * exp(-y)
}
pxw <- function(q, theta, b) {
  y <- theta * q^b
  1 - (1 + (y + y^2 / 2) / (1 + theta)) * exp(-y)
}

arguments <- commandArgs(trailingOnly = TRUE)
family <- arguments[1]
samples <- matrix(read.csv(arguments[2])$time, nrow = 100)
pairs <- strsplit(arguments[-(1:2)], "=")
truth <- setNames(lapply(pairs, function(pair) as.numeric(pair[2])), sapply(pairs, `[`, 1))

fit_all <- function(x) {
  mledist(x, family, start = truth)
  for (distance in c("CvM", "AD", "ADR")) mgedist(x, family, gof = distance, start = truth)
}
invisible(suppressWarnings(apply(samples[, 1:10], 2, fit_all)))
spent <- system.time(suppressWarnings(apply(samples, 2, fit_all)))
cat((spent[["user.self"]] + spent[["sys.self"]]) / (4 * ncol(samples)), "\n")
