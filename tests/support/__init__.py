"""What the tests share: running venues, a raw FIX client, and a real QuickFIX one."""
