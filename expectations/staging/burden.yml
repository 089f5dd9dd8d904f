tallies:
  - name: death certificates have a date in range, a state and an age
    query: >
      select 'sim', sum(deaths), sum(deaths) filter (where year is null or state is null or age is null)
      from staging.stg_sim__deaths where cause in ('covid', 'maternal_covid')
    tolerance: max_flagged_share
    remedy: &flagged Mend the file and load it again, or raise max_flagged_share to go on.
  - name: confirmed e-SUS cases have a date in range, a state and an age
    query: >
      select 'esus', sum(notifications),
        sum(notifications) filter (where year is null or state is null or age is null)
      from staging.stg_esus__notifications where verdict = 'confirmed'
    tolerance: max_flagged_share
    remedy: *flagged
