# Independent values for test-workflows/references/field-data, from R's survreg.
# Run from the project's folder: Rscript src/knime-test/reference/warranty.R
library(survival)
options(warn = 2)

data <- read.csv("examples/data/warranty-simulated.csv")
data$failed <- data$returned != ""
data$age <- as.numeric(as.Date(ifelse(data$failed, data$returned, "2025-12-31")) - as.Date(data$sold))

aicc <- function(fit, n) {
  k <- fit$df
  -2 * fit$loglik[2] + 2 * k + 2 * k * (k + 1) / (n - k - 1)
}

b10 <- NULL
forecast <- NULL
for (rows in split(data, data$part)) {
  if (!any(rows$failed)) {
    forecast <- rbind(forecast, data.frame(part = rows$part[1], cumulative_expected = NA))
    next
  }
  # From its own start, survreg diverges on two of the parts.
  start <- log(sum(rows$age * rows$units) / sum(rows$units[rows$failed]))
  fits <- lapply(c("exponential", "weibull", "lognormal", "loglogistic"), function(family) {
    survreg(Surv(age, failed) ~ 1, rows[rows$age > 0, ], weights = units, dist = family,
            init = if (family == "exponential") start else c(start, 0),
            control = survreg.control(maxiter = 200, rel.tolerance = 1e-13))
  })
  best <- fits[[which.min(sapply(fits, aicc, sum(rows$units)))]]

  log_b10 <- predict(best, rows[1, ], type = "uquantile", p = 0.1, se.fit = TRUE)
  bounds <- exp(log_b10$fit + qnorm(c(0.5, 0.025, 0.975)) * log_b10$se.fit)
  b10 <- rbind(b10, data.frame(part = rows$part[1], distribution = best$dist,
                               estimate = bounds[1], lower = bounds[2], upper = bounds[3]))

  # A year ahead, counting no failure past the warranty of 730 days.
  survival <- function(t) 1 - psurvreg(t, coef(best), best$scale, best$dist)
  running <- rows[!rows$failed & rows$age < 730, ]
  chance <- 1 - survival(pmin(running$age + 365.25, 730)) / survival(running$age)
  forecast <- rbind(forecast, data.frame(part = rows$part[1],
                                         cumulative_expected = sum(running$units * chance)))
}

save <- function(table, name) {
  write.csv(table, file.path("src/knime-test/reference", name), row.names = FALSE, quote = FALSE, na = "")
}
save(b10, "warranty-b10.csv")
save(forecast, "warranty-forecast.csv")
