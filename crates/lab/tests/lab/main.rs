mod measuring;
mod statistics;
mod test_set;
