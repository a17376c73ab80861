mod arithmetic;
mod arithmetic_review;
mod bytes;
mod dictionary;
mod fastlz;
mod gzip;
mod media;
