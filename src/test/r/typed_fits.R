# Simulates a sample from each of some published families that Lifetime does not ship, and fits it by
# maximum likelihood with R's own symbolic derivative and optimisers, starting from the truth.
# Run from the project's root: Rscript src/test/r/typed_fits.R
set.seed(1)

family <- function(name, given, formula, truth, n = 150, censored = 0, settings = "", real = "",
                   density = NULL, top = Inf) {
  text <- parse(text = formula)[[1]]
  survival <- switch(given, cdf = bquote(1 - .(text)), survival = text, cumulative_hazard = bquote(exp(-.(text))))
  density <- if (is.null(density)) bquote(-.(D(survival, "x"))) else parse(text = density)[[1]]
  at <- function(curve, x, values) eval(curve, c(list(x = x), as.list(values)))
  draw <- function(u) {
    gap <- function(y) { s <- at(survival, exp(y), truth); if (is.nan(s)) -sign(y) else s - u }
    exp(uniroot(gap, c(-40, min(40, log(top))), tol = 1e-12)$root)
  }
  life <- signif(sapply(runif(n), draw), 6)
  end <- if (censored > 0) signif(quantile(life, 1 - censored, names = FALSE), 5) else Inf
  failures <- sort(life[life <= end])

  free <- names(truth) == real
  natural <- function(p) setNames(ifelse(free, p, exp(p)), names(truth))
  loss <- function(p) {
    value <- -sum(log(at(density, failures, natural(p))))
    if (censored > 0) value <- value - sum(life > end) * log(at(survival, end, natural(p)))
    if (is.finite(value)) value else 1e10
  }
  p <- ifelse(free, truth, log(abs(truth)))
  for (round in 1:4) {
    p <- suppressWarnings(nlminb(p, loss, control = list(iter.max = 2000, eval.max = 5000))$par)
    if (length(p) > 1) p <- suppressWarnings(optim(p, loss, control = list(reltol = 1e-16, maxit = 20000))$par)
  }
  values <- paste0(names(truth), "=", sprintf("%.9g", natural(p)), collapse = ", ")
  definition <- paste0("custom(", given, '="', formula, '"', settings)
  paste(name, paste0(definition, ")"), paste0(definition, ", ", values, ")"), sprintf("%.10f", -loss(p)),
        sum(life > end), end, paste(failures, collapse = " "), sep = ";")
}

rows <- c(
  family("half-logistic", "cdf", "(1-exp(-x/s))/(1+exp(-x/s))", c(s = 4e5), n = 60),
  family("Topp-Leone", "cdf", "(2*x-x^2)^b", c(b = 0.6), n = 60, settings = ', support="0..1"', top = 1),
  family("Chen", "cumulative_hazard", "lambda*(exp(x^beta)-1)", c(lambda = 0.01, beta = 0.35), censored = 0.2),
  family("Nadarajah-Haghighi", "survival", "exp(1-(1+lambda*x)^alpha)", c(lambda = 3e6, alpha = 0.5)),
  family("flexible Weibull", "cumulative_hazard", "exp(a*x-b/x)", c(a = 2e-4, b = 1500), censored = 0.3),
  family("unit Weibull", "cdf", "exp(-alpha*(-log(x))^beta)", c(alpha = 2, beta = 3), settings = ', support="0..1"', top = 1),
  family("Marshall-Olkin Weibull", "survival", "alpha*exp(-(x/s)^k)/(1-(1-alpha)*exp(-(x/s)^k))", c(alpha = 8, s = 900, k = 1.2), n = 300),
  family("Dagum", "cdf", "(1+(x/b)^(-a))^(-p)", c(b = 2e-5, a = 4, p = 0.4), censored = 0.1),
  family("transmuted Rayleigh", "cdf", "(1+lambda)*(1-exp(-x^2/(2*s^2)))-lambda*(1-exp(-x^2/(2*s^2)))^2",
         c(lambda = -0.6, s = 70), n = 300, settings = ', real="lambda"', real = "lambda"),
  family("power lognormal", "survival", "pnorm(-(log(x)-mu)/sigma)^p", c(mu = -6, sigma = 0.5, p = 0.2), n = 300,
         settings = ', real="mu"', real = "mu"),
  family("additive Weibull", "cumulative_hazard", "(a*x)^b+(c*x)^d", c(a = 1e-4, b = 0.5, c = 1.2e-4, d = 5), n = 300),
  family("beta Weibull", "cdf", "pbeta(1-exp(-(x/s)^k), a, b)", c(s = 10, k = 3, a = 0.3, b = 0.15), n = 600,
         density = "(-expm1(-(x/s)^k))^(a-1)*exp(-b*(x/s)^k)*k/s*(x/s)^(k-1)/beta(a, b)"),
  family("Almalki-Yuan", "cumulative_hazard", "alpha*x^theta+beta*x^gamma*exp(lambda*x)",
         c(alpha = 0.08, theta = 0.3, beta = 2e-3, gamma = 1.2, lambda = 0.02), n = 600),
  family("Weibull mixture", "survival", "p*exp(-(x/a)^b)+(1-p)*exp(-(x/c)^d)", c(p = 0.3, a = 200, b = 1.5, c = 3000, d = 4), n = 300)
)
writeLines(c("# Simulated and fitted with R by src/test/r/typed_fits.R",
             "family;distribution;model;log_likelihood;censored;censored_at;failures", rows),
           "src/test/resources/families/typed-fits.csv")
