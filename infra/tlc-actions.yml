AWSTemplateFormatVersion: "2010-09-09"
Description: >-
  What tlc-actions needs on AWS: a bucket, a role for GitHub's OIDC tokens, a role for Serverless jobs and, for
  clusters, the two EMR roles and a subnet. It can use a bucket, a KMS key and a subnet that already exist.

Parameters:
  Owner:
    Type: String
    Description: The GitHub user or organisation, in the letter case that GitHub shows.
    AllowedPattern: '[\w-]+'
  Repository:
    Type: String
    Description: The repository's name, without its owner.
    AllowedPattern: '[\w.-]+'
  Branch:
    Type: String
    Description: The branch whose workflows may assume the role.
    Default: main
  OidcProviderArn:
    Type: String
    Description: The account's identity provider for token.actions.githubusercontent.com. If empty, one is created.
    Default: ""
  GlueDatabases:
    Type: String
    Description: The Glue databases that workflows and clusters may write to, as a pattern.
    Default: tlc*
  Clusters:
    Type: String
    Description: With false, the VPC and the clusters' roles are left out, and only Serverless can be used.
    AllowedValues: ["true", "false"]
    Default: "true"
  ExistingBucket:
    Type: String
    Description: >-
      A bucket to use instead of a new one, as NAME, or as NAME/PREFIX to allow only the objects under that prefix.
    AllowedPattern: '([a-z0-9][a-z0-9.-]+(/[\w.=-]+)*)?'
    ConstraintDescription: must be NAME or NAME/PREFIX, without s3:// and without a slash at the end
    Default: ""
  KmsKeyArn:
    Type: String
    Description: The KMS key that encrypts the bucket. The roles may use it through S3, and a new bucket is set to use it.
    AllowedPattern: '(arn:[\w-]+:kms:[\w-]+:\d{12}:key/[\w-]+)?'
    ConstraintDescription: must be the ARN of a key, not an alias
    Default: ""
  ExistingSubnet:
    Type: String
    Description: A subnet for clusters, or several with commas between them. If given, no VPC is created.
    AllowedPattern: "(subnet-[0-9a-f]+(,subnet-[0-9a-f]+)*)?"
    ConstraintDescription: must be subnet ids with commas between them
    Default: ""

Conditions:
  NeedsProvider: !Equals [!Ref OidcProviderArn, ""]
  WithClusters: !Equals [!Ref Clusters, "true"]
  NeedsBucket: !Equals [!Ref ExistingBucket, ""]
  NeedsNetwork: !And [!Condition WithClusters, !Equals [!Ref ExistingSubnet, ""]]
  WithKey: !Not [!Equals [!Ref KmsKeyArn, ""]]

Resources:
  Bucket:
    Type: AWS::S3::Bucket
    Condition: NeedsBucket
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      BucketEncryption: !If
        - WithKey
        - ServerSideEncryptionConfiguration:
            - BucketKeyEnabled: true
              ServerSideEncryptionByDefault: { SSEAlgorithm: "aws:kms", KMSMasterKeyID: !Ref KmsKeyArn }
        - !Ref AWS::NoValue
      PublicAccessBlockConfiguration:
        BlockPublicAcls: true
        BlockPublicPolicy: true
        IgnorePublicAcls: true
        RestrictPublicBuckets: true
      LifecycleConfiguration:
        Rules:
          - Id: AbortUnfinishedUploads
            Status: Enabled
            AbortIncompleteMultipartUpload:
              DaysAfterInitiation: 1
          - Id: ExpireLogs
            Status: Enabled
            Prefix: logs/
            ExpirationInDays: 90

  BucketPolicy:
    Type: AWS::S3::BucketPolicy
    Condition: NeedsBucket
    Properties:
      Bucket: !Ref Bucket
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Sid: RequireTls
            Effect: Deny
            Principal: "*"
            Action: s3:*
            Resource: [!GetAtt Bucket.Arn, !Sub "${Bucket.Arn}/*"]
            Condition:
              Bool:
                aws:SecureTransport: false

  LakePolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: The bucket and its Glue tables, for workflows and jobs alike.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          # This is not limited to the prefix, because without it S3 answers 403 instead of 404 for a missing object.
          - Sid: ListTheBucket
            Effect: Allow
            Action: [s3:ListBucket]
            Resource: !If
              - NeedsBucket
              - !GetAtt Bucket.Arn
              - !Select [0, !Split ["/", !Sub "arn:${AWS::Partition}:s3:::${ExistingBucket}"]]
          - Sid: UseObjects
            Effect: Allow
            Action: [s3:GetObject, s3:PutObject, s3:DeleteObject, s3:AbortMultipartUpload]
            Resource: !If
              - NeedsBucket
              - !Sub ${Bucket.Arn}/*
              - !Sub arn:${AWS::Partition}:s3:::${ExistingBucket}/*
          - !If
            - WithKey
            - Sid: UseTheKeyThroughS3
              Effect: Allow
              Action: [kms:Decrypt, kms:GenerateDataKey]
              Resource: !Ref KmsKeyArn
              Condition:
                StringEquals:
                  kms:ViaService: !Sub s3.${AWS::Region}.amazonaws.com
            - !Ref AWS::NoValue
          - Sid: WriteTables
            Effect: Allow
            Action: [glue:GetDatabase, glue:CreateDatabase, glue:GetTable, glue:CreateTable, glue:UpdateTable]
            Resource:
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:catalog
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:database/${GlueDatabases}
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:table/${GlueDatabases}/*

  OidcProvider:
    Type: AWS::IAM::OIDCProvider
    Condition: NeedsProvider
    Properties:
      Url: https://token.actions.githubusercontent.com
      ClientIdList: [sts.amazonaws.com]

  WorkflowRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRoleWithWebIdentity
            Principal:
              Federated: !If [NeedsProvider, !Ref OidcProvider, !Ref OidcProviderArn]
            Condition:
              StringEquals:
                token.actions.githubusercontent.com:aud: sts.amazonaws.com
              StringLike:
                # Repositories created since July 2026 have the second form, with an id after each name.
                token.actions.githubusercontent.com:sub:
                  - !Sub repo:${Owner}/${Repository}:ref:refs/heads/${Branch}
                  - !Sub repo:${Owner}@*/${Repository}@*:ref:refs/heads/${Branch}
      ManagedPolicyArns: [!Ref LakePolicy]
      Policies:
        - PolicyName: serverless
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Sid: List
                Effect: Allow
                Action: [elasticmapreduce:ListClusters, emr-serverless:ListApplications]
                Resource: "*"
              - Sid: CreateTaggedApplications
                Effect: Allow
                Action: [emr-serverless:CreateApplication]
                Resource: "*"
                Condition:
                  StringEquals:
                    aws:RequestTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: TagAtCreation
                Effect: Allow
                Action: [emr-serverless:TagResource]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/*
                Condition:
                  StringEquals:
                    aws:RequestTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              # Otherwise the role could tag any application as its own. A Resource of /applications/* would also match
              # job runs, and a new run has no tags yet. So this lists the exceptions: job runs, and an application that
              # is being created, whose ARN ends in a literal asterisk.
              - Sid: GainNoApplication
                Effect: Deny
                Action: [emr-serverless:TagResource]
                NotResource:
                  - !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/*/jobruns/*
                  - !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/${!*}
                  - !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/${!*}
                Condition:
                  StringNotEquals:
                    aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: GainNoRunOfAnotherRepository
                Effect: Deny
                Action: [emr-serverless:TagResource]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/*/jobruns/*
                Condition:
                  "Null":
                    aws:ResourceTag/tlc-actions:repository: "false"
                  StringNotEquals:
                    aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: ReadStatus
                Effect: Allow
                Action: [emr-serverless:GetApplication, emr-serverless:ListJobRuns, emr-serverless:GetJobRun]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/*
              - Sid: UseTaggedApplications
                Effect: Allow
                Action: [emr-serverless:StartJobRun, emr-serverless:CancelJobRun]
                Resource: !Sub arn:${AWS::Partition}:emr-serverless:${AWS::Region}:${AWS::AccountId}:/applications/*
                Condition:
                  StringEquals:
                    aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
              - Sid: PassTheExecutionRole
                Effect: Allow
                Action: [iam:PassRole]
                Resource: !GetAtt ExecutionRole.Arn
                Condition:
                  StringEquals:
                    iam:PassedToService: emr-serverless.amazonaws.com
              - Sid: FirstApplicationOfTheAccount
                Effect: Allow
                Action: [iam:CreateServiceLinkedRole]
                Resource: !Sub arn:${AWS::Partition}:iam::${AWS::AccountId}:role/aws-service-role/ops.emr-serverless.amazonaws.com/AWSServiceRoleForAmazonEMRServerless*

  ClusterPolicy:
    Type: AWS::IAM::RolePolicy
    Condition: WithClusters
    Properties:
      RoleName: !Ref WorkflowRole
      PolicyName: clusters
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Sid: CreateTaggedClusters
            Effect: Allow
            Action: [elasticmapreduce:RunJobFlow, elasticmapreduce:AddTags]
            Resource: "*"
            Condition:
              StringEquals:
                aws:RequestTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
          - Sid: SetPoliciesAtCreation
            Effect: Allow
            Action: [elasticmapreduce:PutAutoTerminationPolicy, elasticmapreduce:PutManagedScalingPolicy]
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/*
          # A cluster that is being created has no id yet. One that has must be the repository's own already, or the
          # role could give it the tag that its other rights depend on.
          - Sid: GainNoCluster
            Effect: Deny
            Action:
              - elasticmapreduce:AddTags
              - elasticmapreduce:PutAutoTerminationPolicy
              - elasticmapreduce:PutManagedScalingPolicy
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/j-*
            Condition:
              StringNotEquals:
                aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
          - Sid: ReadStatus
            Effect: Allow
            Action: [elasticmapreduce:DescribeCluster, elasticmapreduce:ListSteps, elasticmapreduce:ListInstances]
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/*
          - Sid: UseTaggedClusters
            Effect: Allow
            Action:
              - elasticmapreduce:AddJobFlowSteps
              - elasticmapreduce:CancelSteps
              - elasticmapreduce:TerminateJobFlows
            Resource: !Sub arn:${AWS::Partition}:elasticmapreduce:${AWS::Region}:${AWS::AccountId}:cluster/*
            Condition:
              StringEquals:
                aws:ResourceTag/tlc-actions:repository: !Sub ${Owner}/${Repository}
          - Sid: PassTheEmrRoles
            Effect: Allow
            Action: [iam:PassRole]
            Resource: [!GetAtt ServiceRole.Arn, !GetAtt InstanceRole.Arn]
            Condition:
              StringLike:
                iam:PassedToService: [elasticmapreduce.amazonaws.com*, ec2.amazonaws.com*]
          - Sid: FirstClusterOfTheAccount
            Effect: Allow
            Action: [iam:CreateServiceLinkedRole]
            Resource: !Sub arn:${AWS::Partition}:iam::${AWS::AccountId}:role/aws-service-role/elasticmapreduce.amazonaws.com*/AWSServiceRoleForEMRCleanup*

  SparkPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: What Spark needs besides, on a cluster and on Serverless.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Sid: CommitOutput
            Effect: Allow
            Action: [s3:GetBucketLocation, s3:ListBucketMultipartUploads]
            Resource: !If
              - NeedsBucket
              - !GetAtt Bucket.Arn
              - !Select [0, !Split ["/", !Sub "arn:${AWS::Partition}:s3:::${ExistingBucket}"]]
          - Sid: CommitParts
            Effect: Allow
            Action: [s3:ListMultipartUploadParts]
            Resource: !If
              - NeedsBucket
              - !Sub ${Bucket.Arn}/*
              - !Sub arn:${AWS::Partition}:s3:::${ExistingBucket}/*
          - Sid: ReadTheMetastore
            Effect: Allow
            Action:
              - glue:GetDatabase
              - glue:GetDatabases
              - glue:GetTable
              - glue:GetTables
              - glue:GetPartition
              - glue:GetPartitions
              - glue:BatchGetPartition
              - glue:GetUserDefinedFunctions
            Resource: !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:*
          - Sid: CreateSparksDefaultDatabase
            Effect: Allow
            Action: [glue:CreateDatabase]
            Resource: !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:database/default
          - Sid: WriteAndReplaceTables
            Effect: Allow
            Action:
              - glue:CreatePartition
              - glue:BatchCreatePartition
              - glue:UpdatePartition
              - glue:DeletePartition
              - glue:BatchDeletePartition
              - glue:DeleteTable
            Resource:
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:catalog
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:database/${GlueDatabases}
              - !Sub arn:${AWS::Partition}:glue:${AWS::Region}:${AWS::AccountId}:table/${GlueDatabases}/*

  ExecutionRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRole
            Principal:
              Service: emr-serverless.amazonaws.com
            Condition:
              StringEquals:
                aws:SourceAccount: !Ref AWS::AccountId
      ManagedPolicyArns: [!Ref LakePolicy, !Ref SparkPolicy]

  ServiceRole:
    Type: AWS::IAM::Role
    Condition: WithClusters
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRole
            Principal:
              Service: elasticmapreduce.amazonaws.com
            Condition:
              StringEquals:
                aws:SourceAccount: !Ref AWS::AccountId
      ManagedPolicyArns:
        - !Sub arn:${AWS::Partition}:iam::aws:policy/service-role/AmazonEMRServicePolicy_v2
      Policies:
        # The managed policy passes only a role named EMR_EC2_DefaultRole.
        - PolicyName: pass-the-instance-role
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: [iam:PassRole]
                Resource: !GetAtt InstanceRole.Arn
                Condition:
                  StringLike:
                    iam:PassedToService: ec2.amazonaws.com*
        # Nor does it let an account make its first Spot request.
        - PolicyName: first-spot-request
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: [iam:CreateServiceLinkedRole]
                Resource: !Sub arn:${AWS::Partition}:iam::${AWS::AccountId}:role/aws-service-role/spot.amazonaws.com/AWSServiceRoleForEC2Spot*
                Condition:
                  StringEquals:
                    iam:AWSServiceName: spot.amazonaws.com

  InstanceRole:
    Type: AWS::IAM::Role
    Condition: WithClusters
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: sts:AssumeRole
            Principal:
              Service: ec2.amazonaws.com
      ManagedPolicyArns:
        - !Ref LakePolicy
        - !Ref SparkPolicy
        - !Sub arn:${AWS::Partition}:iam::aws:policy/AmazonEC2ContainerRegistryReadOnly

  InstanceProfile:
    Type: AWS::IAM::InstanceProfile
    Condition: WithClusters
    Properties:
      # RunJobFlow takes one name, and checks iam:PassRole against it.
      InstanceProfileName: !Ref InstanceRole
      Roles: [!Ref InstanceRole]

  # EMR's managed policy launches only into a VPC and a subnet that carry this tag.
  Vpc:
    Type: AWS::EC2::VPC
    Condition: NeedsNetwork
    Properties:
      CidrBlock: 10.80.0.0/16
      EnableDnsHostnames: true
      Tags:
        - { Key: for-use-with-amazon-emr-managed-policies, Value: "true" }

  # Public, because a private subnet needs a NAT gateway, which is billed by the hour. No port is opened.
  Subnet:
    Type: AWS::EC2::Subnet
    Condition: NeedsNetwork
    Properties:
      VpcId: !Ref Vpc
      CidrBlock: 10.80.0.0/20
      AvailabilityZone: !Select [0, !GetAZs ""]
      MapPublicIpOnLaunch: true
      Tags:
        - { Key: for-use-with-amazon-emr-managed-policies, Value: "true" }

  Gateway:
    Type: AWS::EC2::InternetGateway
    Condition: NeedsNetwork

  GatewayAttachment:
    Type: AWS::EC2::VPCGatewayAttachment
    Condition: NeedsNetwork
    Properties:
      VpcId: !Ref Vpc
      InternetGatewayId: !Ref Gateway

  RouteTable:
    Type: AWS::EC2::RouteTable
    Condition: NeedsNetwork
    Properties:
      VpcId: !Ref Vpc

  Route:
    Type: AWS::EC2::Route
    Condition: NeedsNetwork
    DependsOn: GatewayAttachment
    Properties:
      RouteTableId: !Ref RouteTable
      DestinationCidrBlock: 0.0.0.0/0
      GatewayId: !Ref Gateway

  SubnetRoutes:
    Type: AWS::EC2::SubnetRouteTableAssociation
    Condition: NeedsNetwork
    Properties:
      SubnetId: !Ref Subnet
      RouteTableId: !Ref RouteTable

  S3Endpoint:
    Type: AWS::EC2::VPCEndpoint
    Condition: NeedsNetwork
    Properties:
      VpcId: !Ref Vpc
      ServiceName: !Sub com.amazonaws.${AWS::Region}.s3
      RouteTableIds: [!Ref RouteTable]

# Each description is the name of the repository variable that takes the value.
Outputs:
  Lake:
    Description: TLC_LAKE
    Value: !If [NeedsBucket, !Sub "s3://${Bucket}", !Sub "s3://${ExistingBucket}"]
  Role:
    Description: AWS_ROLE_ARN
    Value: !GetAtt WorkflowRole.Arn
  Region:
    Description: AWS_REGION
    Value: !Ref AWS::Region
  ExecutionRole:
    Description: EMR_EXECUTION_ROLE
    Value: !GetAtt ExecutionRole.Arn
  ServiceRole:
    Condition: WithClusters
    Description: EMR_SERVICE_ROLE
    Value: !Ref ServiceRole
  InstanceProfile:
    Condition: WithClusters
    Description: EMR_INSTANCE_PROFILE
    Value: !Ref InstanceProfile
  Subnet:
    Condition: WithClusters
    Description: EMR_SUBNET_ID
    Value: !If [NeedsNetwork, !Ref Subnet, !Ref ExistingSubnet]
