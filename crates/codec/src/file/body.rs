//! What each codec puts in the container: its model, if it has one, and then its payload.
//! An empty input has neither.

use super::counted::{self, put_counts, take_counts};
use super::{Codec, Error, Settings};
use crate::arithmetic::stream::{AdaptiveModel, StaticModel};
use crate::dictionary::Length;
use crate::digits::{BitReader, BitWriter, DigitSink, DigitSource};
use crate::entropy::byte_counts;
use crate::prefix::{self, Code, Method};
use crate::sliding::{self, Coder, MAX_BUFFER};
use crate::{MatchIndex, Refusal, Request, Silent, fastlz, lz77, lz77_arithmetic, lz78, lzss, lzw};

const BYTES: u32 = 256;

#[derive(Default)]
pub struct Body {
    pub bytes: Vec<u8>,
    pub model_bits: u64,
    pub payload_bits: u64,
}

pub fn encode(bytes: &[u8], settings: &Settings) -> Result<Body, Error> {
    if bytes.is_empty() {
        return Ok(Body::default());
    }
    if settings.codec() == Codec::FastLz {
        let bytes = fastlz::compress(bytes);
        return Ok(Body { model_bits: 0, payload_bits: 8 * bytes.len() as u64, bytes });
    }
    let mut bits = BitWriter::with_capacity(room(bytes.len(), bytes.len() + bytes.len() / 2));
    let model_bits = write(bytes, settings, &mut bits).map_err(Error::Settings)?;
    Ok(Body { model_bits, payload_bits: bits.written() - model_bits, bytes: bits.finish() })
}

/// A buffer that doubles holds three times its data while it moves. With a large input that is
/// too much, so room for what noise would need is made at once.
fn room(input: usize, for_noise: usize) -> usize {
    if input > 1 << 22 { for_noise } else { 0 }
}

/// Returns how many of the bits are the model.
fn write(bytes: &[u8], settings: &Settings, bits: &mut BitWriter) -> Result<u64, Refusal> {
    let (codec, request) = (settings.codec(), settings.codec_request());
    let mut model_bits = 0;
    match codec {
        Codec::Huffman | Codec::HuffmanTree | Codec::Shannon | Codec::Fano => {
            let code = write_code(codec, bytes, bits)?;
            model_bits = bits.written();
            code.encode(bytes, bits, &mut Silent)?;
        }
        Codec::Tunstall => {
            let counts = put_counts(bytes, bits);
            model_bits = bits.written();
            counted::dictionary(counts, &request)?.encode(bytes, bits, &mut Silent)?;
        }
        Codec::Arithmetic if request.flag("adaptive")? == Some(true) => {
            counted::encode_arithmetic(bytes, adaptive_model(), bits);
        }
        Codec::Arithmetic => {
            let model = StaticModel::new(&put_counts(bytes, bits));
            model_bits = bits.written();
            model.into_iter().for_each(|model| counted::encode_arithmetic(bytes, model, bits));
        }
        Codec::Lz77 | Codec::Lzss | Codec::Lz77Flagged => {
            let coder = sliding_coder(codec, request)?;
            coder.encode(bytes, &mut MatchIndex::new(&coder), bits, &mut Silent)?;
        }
        Codec::Lz78 => lz78::encode(bytes, &lz78_settings(&request)?, bits, &mut Silent)?,
        Codec::Lzw => lzw::encode(bytes, &lzw_settings(&request)?, bits, &mut Silent)?,
        Codec::Lz77Arithmetic => lz77_arithmetic::encode(bytes, bits),
        Codec::FastLz | Codec::Gzip => unreachable!("these write bytes of their own"),
    }
    Ok(model_bits)
}

/// At most `length` bytes, or nothing if the body is damaged. The length alone reserves no memory.
pub fn decode(body: &[u8], body_bits: u64, length: usize, settings: &Settings) -> Option<Vec<u8>> {
    if length == 0 {
        return body.is_empty().then(Vec::new);
    }
    let (codec, request) = (settings.codec(), settings.codec_request());
    let bits = &mut BitReader::new(body, body_bits);
    let mut bytes =
        Vec::with_capacity(room(body.len(), body.len().saturating_mul(2).min(length + MAX_BUFFER as usize)));
    let (exactly, output) = (Length::Exactly(length), &mut bytes);
    match codec {
        Codec::Huffman | Codec::Shannon | Codec::Fano => {
            Code::read_lengths(bits, BYTES).ok()?.decode_bytes(bits, length, output).ok()?;
        }
        Codec::HuffmanTree => Code::read_tree(bits, BYTES).ok()?.decode_bytes(bits, length, output).ok()?,
        Codec::Tunstall => {
            let dictionary = counted::dictionary(take_counts(bits, length)?, &request).ok()?;
            dictionary.decode(bits, length, output, &mut Silent).ok()?;
        }
        Codec::Arithmetic if request.flag("adaptive") == Ok(Some(true)) => {
            return counted::decode_arithmetic(bits, adaptive_model(), length);
        }
        Codec::Arithmetic => {
            let model = StaticModel::new(&take_counts(bits, length)?)?;
            return counted::decode_arithmetic(bits, model, length);
        }
        Codec::Lz77 | Codec::Lzss | Codec::Lz77Flagged => {
            sliding_coder(codec, request).ok()?.decode(bits, length, output, &mut Silent).ok()?;
        }
        Codec::Lz78 => {
            lz78::decode(bits, &lz78_settings(&request).ok()?, exactly, output, &mut Silent).ok()?
        }
        Codec::Lzw => lzw::decode(bits, &lzw_settings(&request).ok()?, exactly, output, &mut Silent).ok()?,
        Codec::Lz77Arithmetic => return lz77_arithmetic::decode(bits, length).ok(),
        Codec::FastLz => return fastlz::decompress(body, length).ok(),
        Codec::Gzip => return None,
    }
    (bits.remaining() == 0).then_some(bytes)
}

fn write_code(codec: Codec, bytes: &[u8], bits: &mut BitWriter) -> Result<Code, prefix::Error> {
    let method = match codec {
        Codec::Shannon => Method::Shannon,
        Codec::Fano => Method::Fano,
        _ => Method::HUFFMAN,
    };
    let code = prefix::Settings::new(method).build(&byte_counts(bytes), &mut Silent);
    if codec == Codec::HuffmanTree {
        return code.write_tree(bits).map(|()| code);
    }
    code.write_lengths(bits);
    Ok(code.canonical(&mut Silent))
}

/// Counts that grow quickly and are halved now and then, so that they follow the file.
fn adaptive_model() -> AdaptiveModel {
    AdaptiveModel::new(BYTES, 16, 1 << 17)
}

fn sliding_coder(codec: Codec, request: Request) -> Result<Coder, sliding::Error> {
    match codec {
        Codec::Lz77 => lz77::coder(&request),
        Codec::Lzss => lzss::coder(&request),
        _ => lzss::coder(&request.with("layout", "triples")),
    }
}

/// In whole bytes every token is a pair, the last one too.
fn lz78_settings(request: &Request) -> Result<lz78::Settings, Refusal> {
    let whole_bytes = request.flag("whole_bytes")? == Some(true);
    Ok(lz78::Settings { whole_bytes, last_is_pair: whole_bytes, ..lz78::Settings::new(BYTES) })
}

fn lzw_settings(request: &Request) -> Result<lzw::Settings, Refusal> {
    Ok(lzw::Settings::new(BYTES, 0, request.integer("max_codes", 0..=u32::MAX)?)?)
}
