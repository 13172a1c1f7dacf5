"""The recursive-descent parser, by topic: functions that take a cursor and give a node."""
