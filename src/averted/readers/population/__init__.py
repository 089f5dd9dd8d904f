"""What population tables need beyond the shared path: wide layouts, and their totals."""
