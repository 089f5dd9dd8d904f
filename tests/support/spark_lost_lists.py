"""A script: kill an executor while gathered lists are being written, and print the table's totals.

Start it in a session of its own, with a scratch folder as its argument.
"""

import os
import signal
import sys
import threading
import time
from pathlib import Path

from support.spark import ON_SPARK, executors

from averted.pipeline.spark import _session

WRITING_TASKS = 8
# The lists follow a shuffle, so their order differs when they are gathered again.
WRITE_SLOWLY = """create table lists using parquet as
    select size(items) as items, reflect('java.lang.Thread', 'sleep', 30L) as pause
    from (
        select collect_list(id) as items
        from (select /*+ repartition(6, id) */ id from range(0, 20000, 1, 6)) group by id % 200
    )"""


def kill_part_way(tracker):
    while not any(
        stage and stage.numTasks == WRITING_TASKS and stage.numCompletedTasks >= 3
        for stage in map(tracker.getStageInfo, tracker.getActiveStageIds())
    ):
        time.sleep(0.05)
    os.kill(executors(os.getpid())[0], signal.SIGKILL)
    print("killed")


with _session(ON_SPARK[-1], Path(sys.argv[1])) as spark:
    spark.conf.set("spark.sql.shuffle.partitions", WRITING_TASKS)
    tracker = spark.sparkContext.statusTracker()
    threading.Thread(target=kill_part_way, args=[tracker], daemon=True).start()
    spark.sql(WRITE_SLOWLY)
    print(*spark.sql("select count(*), sum(items) from lists").first())
