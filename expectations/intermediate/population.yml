tallies:
  # A state with under 0.1% of the doses is passed over: every extract has a few travellers.
  - name: vaccinated adults have a population
    query: >
      with vaccinated as (
        select state, age_group, sum(people) as people from intermediate.int_doses_daily
        where age_group not in ('0-9', '10-19') group by state, age_group
      ),
      shares as (
        select *, sum(people) over (partition by state) / sum(people) over () as share
        from vaccinated
      )
      select concat('the age groups of ', shares.state), count(*),
        count_if(coalesce(population.people, 0) = 0)
      from shares
      cross join intermediate.int_sources as sources
      left join intermediate.int_study_population as population
        on shares.state = population.state and shares.age_group = population.age_group
      where sources.has_population and shares.share >= 0.001
      group by shares.state
    remedy: Load a population table that covers them, or list the states to study in `states`.
