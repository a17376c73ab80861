mod bytes;
mod dictionary;
mod fastlz;
mod gzip;
mod media;
