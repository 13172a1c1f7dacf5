//! A list, which is a vector like the other queues.

#![copy(collections.vec_deque/ends.rs; VecDeque = LinkedList)]
