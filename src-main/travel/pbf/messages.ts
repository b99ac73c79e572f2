/**
 * The messages of an .osm.pbf file, with the field numbers of OpenStreetMap's PBF format (fileformat.proto and
 * osmformat.proto). Only the fields that we use are declared, so the others, such as who edited what, are skipped.
 */
import { PbfReader } from 'pbf';
import { compile } from 'pbf/compile';
import parseSchema from 'protocol-buffers-schema';

const SCHEMA = `
  syntax = "proto2";
  message BlobHeader { required string type = 1; required int32 datasize = 3; }
  message Blob {
    oneof data { bytes raw = 1; bytes zlib = 3; bytes lzma = 4; bytes bzip2 = 5; bytes lz4 = 6; bytes zstd = 7; }
  }
  message HeaderBlock { repeated string requiredFeatures = 4; }
  message PrimitiveBlock {
    required StringTable strings = 1;
    repeated Group groups = 2;
    optional int32 granularity = 17 [default = 100];
    optional int64 latOffset = 19;
    optional int64 lonOffset = 20;
  }
  message StringTable { repeated string texts = 1; }
  message Group {
    repeated Node nodes = 1; optional DenseNodes dense = 2; repeated Way ways = 3; repeated Relation relations = 4;
  }
  message Node {
    required sint64 id = 1; repeated uint32 keys = 2; repeated uint32 vals = 3;
    required sint64 lat = 8; required sint64 lon = 9;
  }
  message DenseNodes {
    repeated sint64 id = 1; repeated sint64 lat = 8; repeated sint64 lon = 9; repeated int32 keysAndVals = 10;
  }
  message Way { required int64 id = 1; repeated uint32 keys = 2; repeated uint32 vals = 3; repeated sint64 refs = 8; }
  message Relation {
    repeated uint32 keys = 2; repeated uint32 vals = 3;
    repeated int32 roles = 8; repeated sint64 memberIds = 9; repeated int32 memberKinds = 10;
  }`;

/** Keys and values are places in the block's table of strings. */
export interface Tagged {
  keys: number[];
  vals: number[];
}

export interface Group {
  nodes: (Tagged & { id: number; lat: number; lon: number })[];
  dense?: { id: number[]; lat: number[]; lon: number[]; keysAndVals: number[] };
  ways: (Tagged & { id: number; refs: number[] })[];
  relations: (Tagged & { roles: number[]; memberIds: number[]; memberKinds: number[] })[];
}

export interface Messages {
  BlobHeader: { type: string; datasize: number };
  /** `data` names the field that holds the content. */
  Blob: { data?: string; raw?: Uint8Array; zlib?: Uint8Array };
  HeaderBlock: { requiredFeatures: string[] };
  PrimitiveBlock: {
    strings?: { texts: string[] };
    groups: Group[];
    granularity: number;
    latOffset: number;
    lonOffset: number;
  };
}

const readers = compile(parseSchema(SCHEMA) as Parameters<typeof compile>[0]);

export const readMessage = <Name extends keyof Messages>(name: Name, bytes: Uint8Array): Messages[Name] =>
  readers[`read${name}`](new PbfReader(bytes));
