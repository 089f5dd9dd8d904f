tallies:
  - name: the daily series has one row for each state and day
    query: >
      select 'state_series', sum(n), sum(n - 1)
      from (
        select count(*) as n from staging.stg_state_series__days
        where state is not null group by state, day
      )
    remedy: Days would count twice. Load the series by state, not by city, into a new workspace.
  - name: the daily series has dates in range, known states and totals
    query: >
      select 'state_series', count(*), count_if(
        not has_possible_date or (state is null and not is_total)
        or coalesce(total_cases < 0 or total_deaths < 0, true)
      )
      from staging.stg_state_series__days
    tolerance: max_flagged_share
    remedy: &flagged Mend the file and load it again, or raise max_flagged_share to go on.
  - name: the states add up to the series' own national total
    query: >
      select 'state_series', count(*), count_if(abs(by_state - national) > 0.01 * national)
      from (
        select sum(total_cases) filter (where not is_total) as by_state,
          sum(total_cases) filter (where is_total) as national
        from staging.stg_state_series__days group by day having count(state) = 27
      )
    tolerance: max_flagged_share
    remedy: *flagged
