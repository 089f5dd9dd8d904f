# Person-time by entries and exits in data.table, as a peer for benchmarks/scale.py.
# It does less than the models: no flags, cases, unvaccinated or checks. Reading is not timed.
library(data.table)
setDTthreads(0)
paths <- commandArgs(trailingOnly = TRUE)
doses <- fread(paths[1], integer64 = "double")
began <- Sys.time()
study_days <- 380L

doses <- unique(doses[day >= 0L & day < study_days], by = c("person", "day"))
setorder(doses, person, day)
doses[, number := rowid(person)]
people <- doses[number == 1L, .(person, state, age = age %/% 10L, product = product_code, first = day)]
people[doses[number == 2L], on = "person", second := i.day]
people[doses[number == 3L], on = "person", `:=`(third = i.day, booster = i.product_code)]
people[product == 88L, `:=`(third = second, second = first)]
histories <- people[, .N, by = .(state, age, product, booster, first, second, third)]

spells <- rbind(
  histories[, .(N = sum(N), status = 1L, booster = 0L), by = .(state, age, product, start = first, stop = second)],
  histories[!is.na(second), .(N = sum(N), status = 2L, booster = 0L), by = .(state, age, product, start = second, stop = third)],
  histories[!is.na(third), .(N = sum(N), status = 3L, stop = NA_integer_), by = .(state, age, product, booster, start = third)],
  use.names = TRUE
)
class <- c("state", "age", "product", "booster", "status", "interval")
changes <- rbindlist(lapply(0:5, function(step) {
  pieces <- spells[, .(
    state, age, product, booster, status, interval = step, N, entry = start + 14L + 28L * step,
    exit = pmin(stop + 14L, if (step < 5L) start + 42L + 28L * step else NA, study_days, na.rm = TRUE)
  )][entry < exit]
  rbind(
    pieces[, .(change = sum(N)), by = c(class, "entry")],
    pieces[, .(change = -sum(N)), by = c(class, "exit")],
    use.names = FALSE
  )
}))
changes[, week := entry %/% 7L]
weekly <- changes[, .(net = sum(change), days = sum(change * (7 - entry %% 7L))), by = c(class, "week")]
weekly <- weekly[weekly[, .(week = 0:54), by = class], on = c(class, "week")]
setnafill(weekly, fill = 0, cols = c("net", "days"))
weekly[, person_days := 7 * (cumsum(net) - net) + days, by = class]
stopifnot(weekly[, sum(person_days)] > 0)
writeLines(format(as.numeric(Sys.time() - began, units = "secs")), paths[2])
