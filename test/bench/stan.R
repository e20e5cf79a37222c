# The same model in Stan. Reads group,radians on standard input, and prints the mean of kappa, its ESS, and two times in seconds.
suppressMessages(library(rstan))
angles <- read.csv(file("stdin"), header = FALSE)
# The likelihood is written in sufficient statistics, which is the fastest that Stan can be given.
code <- "
data { int J; int N; vector[2] sums[J]; }
parameters { unit_vector[2] mu[J]; real<lower=0> kappa; }
model {
  for (j in 1:J) target += kappa * dot_product(mu[j], sums[j]);
  target += -N * log(modified_bessel_first_kind(0, kappa));
}"
compiling <- system.time(model <- stan_model(model_code = code, boost_lib = "/usr/include"))[["elapsed"]]
sums <- cbind(tapply(cos(angles[[2]]), angles[[1]], sum), tapply(sin(angles[[2]]), angles[[1]], sum))
fit <- suppressWarnings(sampling(model, list(J = nrow(sums), N = nrow(angles), sums = sums), chains = 4, warmup = 500, iter = 3000, seed = 1, refresh = 0))
kappa <- extract(fit, "kappa", permuted = FALSE)[, , 1]
cat("\n", mean(kappa), ess_bulk(kappa), sum(get_elapsed_time(fit)), compiling, "\n")
