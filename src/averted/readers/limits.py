"""Past these sizes a file is refused, so that no input exhausts memory, disk or patience."""

MIB = 1 << 20

LINE_BYTES = MIB
LINES_IN_A_ROW = 100
LINES_ABOVE_HEADER = 50
COLUMNS = 2_000
NESTED_ARCHIVES = 2
ARCHIVE_MEMBERS = 1_000
EXPANSION = 500
# Small files may expand by any ratio.
FREE_EXPANSION_BYTES = 32 * MIB
UNPACKING_MEMORY_BYTES = 4096 * MIB
UNPACKING_SECONDS_PER_MIB = 30
WIDE_TABLE_CELLS = 2_000_000


def expanded_bytes(packed_bytes: int) -> int:
    return max(FREE_EXPANSION_BYTES, EXPANSION * packed_bytes)
